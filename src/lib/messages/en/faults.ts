import { number as count } from './number';


export const faultsText = {
  label: 'What the faults did',
  comparing: 'Comparing with a run without faults…',
  noReference: 'No verdict: this job has no run without faults to compare with.',
  ahead: 'This run has a fault ahead. Step past it to see what it did to the results.',
  verdict: 'Verdict',
  exact: 'The results are the same as without faults: nothing lost, nothing duplicated.',
  unfinished: 'The job did not get to its end.',
  against: (counts: string[]) => `Against a run without faults: ${counts.join(', ')}.`,
  parts: { lost: 'lost', duplicated: 'duplicated', unexpected: 'unexpected' },
  counted: (n: number, part: string) => `${count(n)} ${part}`,
  partTitles: { lost: 'Lost', duplicated: 'Duplicated', unexpected: 'Only with faults' },
  which: 'Which records?',
  printed: 'Printed lines',
  untouched: 'The same as without faults.',
  copies: (n: number) => `×${count(n)}`,
  extraCopies: (n: number) => `+${count(n)}`,
  more: (n: number) => `and ${count(n)} more`,
  survey: {
    start: 'Crash everywhere',
    startHint: 'Try one crash at each step in turn, in place of the crashes of this run',
    trying: (done: number, total: number) => `${count(done)} of ${count(total)} tried`,
    outcomes: {
      exact: 'no harm',
      duplicated: 'duplicates',
      lost: 'loses records',
      different: 'wrong results',
      unfinished: 'job fails',
    },
    tally: (outcome: string, steps: number) => `${outcome}: ${count(steps)}`,
    next: 'Go to the next step with this outcome',
    here: (outcome: string) => `A crash at this step: ${outcome}`,
    ownFailure: 'The job also throws by itself, and that counts in these outcomes.',
    close: 'Done',
  },
};
