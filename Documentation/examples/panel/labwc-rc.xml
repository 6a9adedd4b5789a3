<!-- SPDX-License-Identifier: GPL-2.0-only -->
<labwc_config>
  <touch deviceName="Goodix Capacitive TouchScreen" mapToOutput="DSI-1"/>
</labwc_config>
