"""What a control loop leaves of a disturbance: an ordinary covariance."""
