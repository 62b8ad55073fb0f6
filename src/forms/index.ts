export { fieldError } from './field-error.js';
export { FormError } from './form-error.js';
export { routeForm } from './route-form.js';
export { validateForm } from './validate-form.js';
