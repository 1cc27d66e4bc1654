/** Rows and pages of the requests that the tests send to the customers' Server. */
import { request } from './support.js';

export const customer = (row: number, action: string, number: number, name = '', view = 'VW10') => ({
  [`A-CATM-CR (${row})`]: action,
  [`${view}-CUSTNO (${row})`]: number,
  ...(name && { [`${view}-CUSNAM (${row})`]: name }),
});
export const page = (view: string) =>
  `TECH-COUNT, TECH-MORE, ${view}-CUSTNO (1), ${view}-CUSNAM (1), ${view}-CUSTNO (2), ${view}-CUSNAM (2)`;
export const nextPage = (view: string) => ['PERFORM CALL-IT', ...request('L', {}, page(view)).slice(-1)];
