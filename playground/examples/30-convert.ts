// Convert the fields of an API reply
import { each, update } from 'digwell';

const reply = {
  events: [
    { at: '2026-01-05T09:00:00Z', seats: '12' },
    { at: '2026-01-09T18:30:00Z', seats: '40' },
  ],
};

// The type of the result follows each change.
const dated = update(reply, ['events', each, 'at'], (text) => new Date(text));

update(dated, 'events[*].seats', Number);
