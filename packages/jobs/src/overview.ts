// A look at a table before any job. It is apart from the index, which the command line loads at every start.
export { overviewOf } from './instance/table';
export { INPUT_FILES, READING } from './options/reading';
