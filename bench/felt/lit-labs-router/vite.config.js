export default { resolve: { dedupe: ['lit'] } };
