import { serveOneTask } from './serve';

serveOneTask();
