export const modules = [];

export const read = ({ signal }, { queryFn }) => queryFn({ signal });
