import { groupBySign } from 'exact-sign/strict';

const rows = [
  { payee: 'Rent', amount: '-1200.00' },
  { payee: 'Salary', amount: '3400.50' },
  { payee: 'Grocer', amount: '-76.4O' },
  { payee: 'Pending', amount: '' },
  { payee: 'Fee', amount: '-0.01' },
  { payee: 'Refund', amount: 'Infinity' },
];

const { negative, positive, missing } = groupBySign(rows, {
  by: 'amount',
  strings: 'decimal',
  missing: [''],
  invalid: ({ index, row, reason }) => {
    console.log(`Row ${index} (${row.payee}): ${reason}`);
  },
});
console.log(`debits ${negative.length}, credits ${positive.length}, empty ${missing.length}`);
