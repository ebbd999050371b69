import { define, defineInterfaces, environment, exception, type Blocking } from '../../core';
import { illegalArgument } from '../util/support';
import type { TimeUnit } from './time-unit';
import { waitAlone, waitUntil } from './waiting';

/** Another thread can hold it only while that thread is a source that sleeps. */
class ReentrantLock {
  private owner: string | null = null;
  private holds = 0;

  constructor(_isFair?: boolean) {}

  lock(): void {
    waitAlone('Lock.lock()', this.tryLock());
  }

  *lock$blocking(): Blocking {
    yield* waitUntil(() => this.tryLock());
  }

  lockInterruptibly(): void {
    this.lock();
  }

  tryLock(amount?: bigint, unit?: TimeUnit): boolean {
    if (this.isLocked() && !this.isHeldByCurrentThread()) return unit ? waitAlone('', false, amount, unit) : false;
    this.owner = environment().threadName();
    this.holds++;
    return true;
  }

  unlock(): void {
    if (!this.isHeldByCurrentThread()) throw exception('IllegalMonitorStateException');
    this.holds--;
  }

  isLocked(): boolean {
    return this.holds > 0;
  }

  isHeldByCurrentThread(): boolean {
    return this.isLocked() && this.owner === environment().threadName();
  }

  getHoldCount(): number {
    return this.isHeldByCurrentThread() ? this.holds : 0;
  }
}

class CountDownLatch {
  constructor(private count: number) {
    if (count < 0) throw illegalArgument('count < 0');
  }

  countDown(): void {
    if (this.count > 0) this.count--;
  }

  getCount(): bigint {
    return BigInt(this.count);
  }

  await(amount?: bigint, unit?: TimeUnit): boolean {
    return waitAlone('CountDownLatch.await()', this.count === 0, amount, unit);
  }

  await$blocking(amount?: bigint, unit?: TimeUnit): Blocking<boolean> {
    return waitUntil(() => this.count === 0, amount, unit);
  }
}

define('java.util.concurrent', { CountDownLatch });
define('java.util.concurrent.locks', { ReentrantLock });
defineInterfaces('java.util.concurrent.locks', 'Lock');
