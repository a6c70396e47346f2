robustness:
  shields:
    api:
      description: "turn it - on: never"
      rescue:
        - on: java.io.IOException
