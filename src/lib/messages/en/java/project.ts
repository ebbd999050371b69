export const projectText = {
  noMain: 'The job has no main method that could be run.',
  notPlayed: (name: string) =>
    `The input "${name}" is left out. On Flink, an input can be played to tidemark.InputSource, to the socket whose port is its name, or as the file that has its name.`,
  moved: (from: string, to: string) => `The job reads ${to} in place of ${from}.`,
  tooOld: 'The job uses names that were gone before Flink 1.20, so javac will not find them.',
  noActions: "The sketch's actions, such as crashes and savepoints, are left out.",
  hosts: (hosts: string[]) =>
    `The job names other hosts, and may read from them or write to them: ${hosts.join(', ')}.`,
  readme: (name: string, flink: string, notes: string[]) => `# ${name}

A job for Apache Flink ${flink}, from Tidemark. It needs Java 17 or later, and Maven.

\`\`\`sh
mvn --quiet                 # builds target/job.jar, and runs the job on this computer
mvn --quiet package         # only builds it
flink run target/job.jar    # submits it to your cluster; add the job's arguments at the end
\`\`\`

The package \`tidemark\` plays the sketch's inputs to the job. They are in \`src/main/resources/tidemark/sketch.json\`,
with the arguments, the time zone and the time at which the run stops. Under \`flink run\`, only \`InputSource\` gets its
input from there: sockets and files are the cluster's own.

To see Flink's log, change \`off\` to \`info\` in \`src/main/resources/simplelogger.properties\`.
${notes.map((note) => `\n    ${note.replace(/\s+/g, ' ')}\n`).join('')}`,
};
