import { createContext } from 'osmesa';
import { request, serve } from './serve';
import { requestedWork } from './workloads';

const { width, height, backend } = request;
serve(requestedWork(createContext({ width, height, backend })));
