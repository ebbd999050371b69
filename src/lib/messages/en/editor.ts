export const editorText = {
  label: 'The job’s code',
  withExit: (label: string) => `${label}. To leave the editor, press Escape, then Tab.`,
  exit: 'Esc, then Tab, to leave',
  notImported: (name: string) => `${name} is not imported yet. Add it to the import from 'flink'.`,
  addImport: (name: string) => `Import ${name} from 'flink'`,
  override: 'write this method',
  diff: {
    label: 'Differences in the code',
    same: 'The two are the same.',
    added: 'Added:',
    removed: 'Removed:',
  },
};
