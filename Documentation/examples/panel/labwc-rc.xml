<!-- SPDX-License-Identifier: GPL-2.0-only -->
<labwc_config>
  <touch mapToOutput="DSI-2"/>
</labwc_config>
