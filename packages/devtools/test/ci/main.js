// `qed ci`, without the rest of the command.
import { Command } from 'commander';
import { defineCi } from '../../dist/internal/index.js';

const command = new Command().option('--json');
defineCi(command);
await command.parseAsync();
