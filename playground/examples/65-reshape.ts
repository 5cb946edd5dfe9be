// Flatten, nest and turn tables
import { flatten, toColumns, toRows, unflatten } from 'digwell';

flatten({ user: { name: 'Ada', tags: ['tea', 'rye'] } });

unflatten({ 'db.host': 'localhost', 'db.port': 5432 });

const columns = toColumns([
  { day: 'Mon', sold: 3 },
  { day: 'Tue', sold: 4 },
]);
toRows(columns);
