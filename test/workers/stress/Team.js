/** Workers that run the jobs of jobs.js. It needs of a host only how to start one, so it serves Node and browsers. */
export class Team {
  members = [];

  /** `spawn(onMessage, onError)` starts a worker that gives each message to `answer`, and posts what that returns. */
  constructor(spawn) {
    this.spawn = spawn;
  }

  /** Has member number `i`, who must be idle, do a job. */
  run(i, job, order) {
    return new Promise((resolve, reject) => {
      const member = (this.members[i] ??= this.hire());
      Object.assign(member, { resolve, reject });
      member.worker.postMessage({ job, order });
    });
  }

  hire() {
    const member = {};
    member.worker = this.spawn(
      ({ result, failure }) => (failure === undefined ? member.resolve(result) : member.reject(new Error(failure))),
      (error) => member.reject(error),
    );
    return member;
  }

  /** Its job never settles, and its place is free for a new worker. */
  async terminate(i) {
    const member = this.members[i];
    this.members[i] = undefined;
    await member?.worker.terminate();
  }

  async disband() {
    await Promise.all(this.members.map((_, i) => this.terminate(i)));
  }
}
