export { adviceFor } from './advice';
export { findingsOf } from './findings';
export { observeLog, observeSource } from './observe';
export { formatReport } from '../../../device/cli/reports/inspect';
