## Api

api-there-not-enough-memory = There is not enough memory to start: { $error }
