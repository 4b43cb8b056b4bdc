import { sumBySign } from 'exact-sign/strict';

const rows = [
  { payee: 'Rent', amount: '-1200.00' },
  { payee: 'Salary', amount: '3400.50' },
  { payee: 'Grocer', amount: '-76.4O' },
  { payee: 'Pending', amount: '' },
  { payee: 'Fee', amount: '-0.01' },
  { payee: 'Interest', amount: '0.177' },
];

const { negative, positive, net, counts } = sumBySign(rows, {
  by: 'amount',
  strings: 'decimal',
  scale: 2,
  missing: [''],
  invalid: ({ index, row, reason }) => {
    console.log(`Row ${index} (${row.payee}): ${reason}`);
  },
});
console.log(`debits ${negative}, credits ${positive}, net ${net}, empty rows ${counts.missing}`);
