import Tour from "./tour.ts";

export default Tour.app({ urls: "paths" });
