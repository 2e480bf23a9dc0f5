// Serves dist/site on loopback: on PORT or 8080, or the next port that is free.
import { createServer } from "node:http";
import sirv from "sirv";

const MOST_PORT = 65535;
let port = Number(process.env.PORT || 8080);
if (!Number.isInteger(port) || port < 0 || port > MOST_PORT) {
  console.error(`PORT should be a number from 0 to ${MOST_PORT}, not "${process.env.PORT}".`);
  process.exit(2);
}

const server = createServer(sirv("dist/site", { dev: true }));
server.on("listening", () => console.log(`The playground is at http://127.0.0.1:${server.address().port}/`));
server.on("error", (error) => {
  if (error.code === "EADDRINUSE" && port < MOST_PORT) return server.listen(++port, "127.0.0.1");
  console.error(`Cannot serve on port ${port}: ${error.message}`);
  process.exit(1);
});
server.listen(port, "127.0.0.1");
