import {
  Configuration,
  InputSource,
  RichMapFunction,
  StreamExecutionEnvironment,
  WatermarkStrategy,
} from 'flink';

const config = new Configuration();
config.setString('restart-strategy.type', 'fixed-delay');
config.setString('restart-strategy.fixed-delay.attempts', '3');
config.setString('restart-strategy.fixed-delay.delay', '2 s');

const env = StreamExecutionEnvironment.getExecutionEnvironment(config);
env.enableCheckpointing(1000);

class Validate extends RichMapFunction<number, number> {
  map(payment: number) {
    const task = this.getRuntimeContext().getTaskInfo();
    if (payment === 8 && task.getAttemptNumber() === 0) {
      throw new Error('cannot validate payment 8');
    }
    return payment;
  }
}

env
  .fromSource(
    new InputSource<number>('payments'),
    WatermarkStrategy.noWatermarks(),
    'payments',
  )
  .map(new Validate())
  .keyBy(() => 'shop')
  .reduce((total, payment) => total + payment)
  .print();

env.execute();
