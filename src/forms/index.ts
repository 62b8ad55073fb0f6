export { confirmLeave } from './confirm-leave.js';
export { FormError } from './form-error.js';
export { fieldError } from './messages/field-error.js';
export { routeForm } from './route-form.js';
export { submissions, type PendingSubmission } from './submissions/submissions.js';
export { submit } from './submissions/submit.js';
export { validateForm } from './validation/validate-form.js';
