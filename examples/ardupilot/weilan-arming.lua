-- Refuses arming unless Weilan's take-off check passes. It also refuses while Weilan is silent.
-- Copy it to APM/scripts on the autopilot's card, set SCR_ENABLE to 1, and reboot.
--
-- On the ground, Weilan sends a NAMED_VALUE_INT called WEILAN once a second.

local NAMED_VALUE_INT = 252
local COMPANION_COMPONENT = 191
local SILENCE_MS = 3000
local MAY_ARM = 1
local REFUSALS = { [2] = "Weilan: no flying here" }

local slot = assert(arming:get_aux_auth_id(), "Weilan: no free arming authorisation")
local system_id = param:get("MAV_SYSID") or param:get("SYSID_THISMAV")
local result, heard_ms

mavlink:init(10, 1)
mavlink:register_rx_msgid(NAMED_VALUE_INT)

local function receive()
  while true do
    local message, _, received_ms = mavlink:receive_chan()
    if not message then
      return
    end
    -- ArduPilot hands over its own structure: the sender is at byte 8, and the payload begins at byte 13.
    local system, component = string.unpack("BB", message, 8)
    local _, value, name = string.unpack("<I4i4c7", message, 13)
    if system == system_id and component == COMPANION_COMPONENT and name == "WEILAN\0" then
      result, heard_ms = value, received_ms
    end
  end
end

local function update()
  receive()
  if not heard_ms or millis() - heard_ms > SILENCE_MS then
    arming:set_aux_auth_failed(slot, "Weilan is silent")
  elseif result == MAY_ARM then
    arming:set_aux_auth_passed(slot)
  else
    arming:set_aux_auth_failed(slot, REFUSALS[result] or "Weilan: take-off check failed")
  end
  return update, 200
end

return update()
