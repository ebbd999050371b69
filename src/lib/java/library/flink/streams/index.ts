// These classes make and extend each other. They import one another only from here, so that each base class is
// evaluated before its subclasses.
export { DataStream } from './data-stream';
export { DataStreamSink, DataStreamSource, SideOutputDataStream, SingleOutputStreamOperator } from './operators';
export { KeyedStream } from './keyed-stream';
export { AllWindowedStream, WindowedStream } from './windowed-streams';
export { BroadcastConnectedStream, BroadcastStream, ConnectedStreams } from './connected-streams';
export { CoGroupedStreams, IntervalJoin, JoinedStreams } from './joins';
export { StreamExecutionEnvironment } from './environment';
