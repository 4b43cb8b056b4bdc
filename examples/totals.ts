import { sumBySign } from 'exact-sign/strict';

const rows = [{ amount: '-1200.00' }, { amount: '3400.50' }, { amount: '0.177' }];

const { negative, positive, net } = sumBySign(rows, {
  by: 'amount',
  strings: 'decimal',
  scale: 2,
  invalid: ({ index, reason }) => {
    console.log(`Row ${index}: ${reason}`);
  },
});
console.log(`debits ${negative}, credits ${positive}, net ${net}`);
