-- For wrk: each request is a new receipt, with its own id and idempotency key.
local run, serial = "", 0

function init(args)
  run = args[1]
end

function request()
  serial = serial + 1
  wrk.headers["Content-Type"] = "application/json"
  wrk.headers["Idempotency-Key"] = run .. serial
  local template = '{"id":"%s%d","date":"2002-01-02","book":"emissions","sc":"SC%04d","amount":12.34}'
  local body = string.format(template, run, serial, serial % 100)
  return wrk.format("POST", nil, nil, body)
end
