// Keep some fields, or hide secrets
import { deep, omit, pick, set } from 'digwell';

const account = {
  name: 'Ada',
  login: { email: 'ada@example.com', token: 'a1' },
  devices: [{ kind: 'phone', token: 'b2' }],
};

pick(account, 'name', 'devices[*].kind');
omit(account, 'login.token', 'devices');

// Wherever there is a token.
set(account, [deep, 'token'], '***');
