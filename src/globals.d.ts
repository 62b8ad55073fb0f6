/** True in the development build. The production build drops whatever it guards. */
declare const __DEV__: boolean;
