export default { plugins: { 'csszyx/postcss': {}, '@tailwindcss/postcss': {} } };
