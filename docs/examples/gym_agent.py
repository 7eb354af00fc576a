"""One episode of a fixed policy. A learning agent goes where `policy` is."""

import helmsway


def policy(observation):
    preview_error, yaw_rate = observation[1], observation[4]
    return [0.24 * preview_error - 0.7 * yaw_rate]


env = helmsway.make_env("lane-change")
observation, info = env.reset(seed=1)
total, ended = 0.0, False
while not ended:
    observation, reward, terminated, truncated, info = env.step(policy(observation))
    total, ended = total + reward, terminated or truncated
env.close()
print(f"{info['summary']['reason']}: return {total:.2f}")
