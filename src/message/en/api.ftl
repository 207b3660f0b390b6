## Api

api-no-memory-to-start = There is not enough memory to start: { $error }
