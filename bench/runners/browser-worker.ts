// One contender in a worker of a browser. Unlike the web page's, it may be one of the peers.
import { PEERS } from '../peers/index.js';
import { serve } from '../web/serve.js';

serve(PEERS);
