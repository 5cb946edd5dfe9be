// Forms, whose names come at run time
import { collect, omit, set, unchecked, unflatten } from 'digwell';

const values = { name: 'Ada', password: 'x', home: { city: '' } };

// Nothing can check a name from an event, so mark it. The values keep their type.
const onChange = (name: string, text: string) =>
  set(values, unchecked(name), text, { ifMissing: 'force' });
onChange('home.city', 'Oslo');

const hidden: string[] = ['password'];
omit(values, ...unchecked(hidden));

// A posted form.
const posted = [
  ['pet[name]', 'Rex'],
  ['tag', 'dog'],
  ['tag', 'old'],
] as const;
unflatten(posted, collect);
