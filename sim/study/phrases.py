"""The `words` section of a study file: each fixed phrase on its screens, to reword or translate.

A participant sees them exactly as written, whatever language the game is set to.
"""

from sim.files.spec import Spec
from sim.study.shorthand import NonEmptyText


class PhrasesSpec(Spec):
    device_check: NonEmptyText = "Check the controls"
    pick_up: NonEmptyText = "Pick up the controls that you will use, and confirm."
    wrong_device: NonEmptyText = "This study uses other controls:"
    steer_left: NonEmptyText = "Steer to the left, until the bar is full"
    steer_right: NonEmptyText = "Steer to the right, until the bar is full"
    let_go: NonEmptyText = "Centre the controls and let go"
    consent: NonEmptyText = "Consent"
    agree: NonEmptyText = "I agree to take part"
    decline: NonEmptyText = "I do not agree"
    declined: NonEmptyText = "Nothing has been recorded. Thank you for your time."
    instructions: NonEmptyText = "Instructions"
    welcome_back: NonEmptyText = "Welcome back. You will go on from where you stopped."
    next: NonEmptyText = "Continue"
    back: NonEmptyText = "Back"
    choose: NonEmptyText = "Choose"
    practice: NonEmptyText = "Practice"
    trial: NonEmptyText = "Trial"
    ready: NonEmptyText = "Start when you are ready."
    start: NonEmptyText = "Start"
    helm: NonEmptyText = "Helm"
    throttle: NonEmptyText = "Throttle"
    pause: NonEmptyText = "Pause"
    result: NonEmptyText = "Your result"
    rest: NonEmptyText = "Rest"
    resting: NonEmptyText = "Put the controls down and rest your hands and eyes."
    questions: NonEmptyText = "Questions"
    typing: NonEmptyText = "Type an answer, or leave it empty. Do not give anyone's name."
    letters: NonEmptyText = "Letters"
    leave: NonEmptyText = "Stop for now?"
    leaving: NonEmptyText = "What you have done is saved, and you can go on from here later."
    stay: NonEmptyText = "Go on"
    stop: NonEmptyText = "Stop"
    finished: NonEmptyText = "Finished"
    thanks: NonEmptyText = "That was the last part. Thank you for taking part."
    trouble: NonEmptyText = "The study cannot go on. Please fetch the experimenter."
    close: NonEmptyText = "Close"
