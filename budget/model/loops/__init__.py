"""What a control loop leaves of a disturbance: an ordinary covariance.

Rows are those of the PASTIS matrix that the loop controls, in pm. Modes are the sensor's, scaled so that one second of
its noise has unit variance in each. An exposure is the length of one frame, in seconds.
"""
