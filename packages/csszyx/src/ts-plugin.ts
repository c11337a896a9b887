// tsserver does not read `exports`. It finds this entry through `typesVersions`.
export { default } from '@csszyx/ts-plugin';
