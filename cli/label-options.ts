import type { Command } from 'commander';

/** The flags by which `measure` and `upload` label their builds. */
export function withLabelOptions(command: Command): Command {
  return command
    .option('--app <app>', 'legacy or expo (default: from the bundler)')
    .option('--variant <name>', 'label an experiment, such as another transformer or a remote cache')
    .option('--commit <hash>', 'the commit that was built (default: from the CI service or git)')
    .option('--branch <name>', 'its branch (default: from the CI service or git)')
    .option('--run <id>', 'the CI run (default: from the CI service)')
    .option('--runner <name>', 'the kind of machine (default: from the CI service)')
    .option('--platform <name>', 'for builds whose platform could not be seen')
    .option('--cache <state>', 'cold or warm, for builds whose cache state could not be seen');
}
