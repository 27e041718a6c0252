export {
  type LocalServer,
  type ReceivedRequest,
  type ServerHandler,
  type ServerSettings,
  startServer,
} from './local-server.js';
