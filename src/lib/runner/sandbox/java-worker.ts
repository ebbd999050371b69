// The worker for Java jobs. It has the Java library, and is given each job already translated.
import { linkLibrary } from '../../java/core';
import { useJava } from '../java';
import { serveOneTask } from './serve';

// While the worker is still a spare one.
linkLibrary();
serveOneTask(({ translations }) => useJava((code) => translations!.get(code)!));
