export { mentions as says } from "../../cells/values/words";
