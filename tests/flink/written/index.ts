import { detailCases } from './details';
import { finishedInputCases } from './finished-inputs';
import { recoveryCases } from './recovery';
import { rescalingCases } from './rescaling';
import { upgradeCases } from './upgrades';

export const WRITTEN = { ...recoveryCases, ...rescalingCases, ...finishedInputCases, ...detailCases, ...upgradeCases };
