# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/panel/winstar,wf0675atyab6mng0.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Winstar WF0675ATYAB6MNG0 MIPI DSI panel

maintainers:
  - lcdkit maintainers <lcdkit@example.org>

description: |
  A 6.75 inch bar panel of 480x1280 pixels, with a Forcelead FL7703NI controller on
  four lanes. Its GT911 touch controller is a device of its own, on I2C.

  Without a timing, the datasheet's typical line is used: by preference with the 480
  visible columns, or else with all 600 that the controller drives.

  If either end of the link has data-lanes = <1 2>, two lanes are used. That is outside
  the datasheet, and needs panel-timing or display-timings.

# panel-common.yaml is not included whole, because its port allows no data-lanes.
properties:
  compatible:
    const: winstar,wf0675atyab6mng0

  reg:
    description: The DSI virtual channel.
    maxItems: 1

  vcc-supply:
    description: 3.3 V, on pins 21 to 23.

  reset-gpios:
    description: RESET, on pin 19, which is active low.
    maxItems: 1

  te-gpios:
    description:
      TE, on pin 18, which pulses once a frame while the controller runs. The
      GPIO must be able to give an interrupt.
    maxItems: 1

  firmware-name:
    description:
      A file with the init code for this batch of panels, in the format of
      panel-mipi-dbi. Without it, the datasheet's code is used.
    maxItems: 1

  clock-noncontinuous:
    type: boolean
    description:
      The host is to stop the clock lane between transmissions, so that it is in
      its stop state when reset is released.

  winstar,burst-mode:
    type: boolean
    description:
      The host is to send video in burst mode, and not with sync pulses. This is
      for a host that has no other mode. It runs the lanes faster than the pixels
      need, so the timing must have a clock low enough for 434 Mbit/s.

  display-timings:
    $ref: display-timings.yaml#
    description:
      Modes that suit the host's clocks, in place of the datasheet's typical one.

  panel-timing:
    $ref: panel-timing.yaml#
    description: The only mode. With it, display-timings is not used.

  backlight:
    $ref: panel-common.yaml#/properties/backlight

  rotation:
    $ref: panel-common.yaml#/properties/rotation

  port:
    $ref: /schemas/graph.yaml#/$defs/port-base
    unevaluatedProperties: false

    properties:
      endpoint:
        $ref: /schemas/media/video-interfaces.yaml#
        unevaluatedProperties: false

        properties:
          data-lanes:
            minItems: 2
            maxItems: 4

required:
  - compatible
  - reg
  - vcc-supply
  - reset-gpios

additionalProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    dsi {
        #address-cells = <1>;
        #size-cells = <0>;

        panel@0 {
            compatible = "winstar,wf0675atyab6mng0";
            reg = <0>;
            backlight = <&backlight>;
            reset-gpios = <&gpio 27 GPIO_ACTIVE_LOW>;
            rotation = <90>;
            vcc-supply = <&reg_3v3>;

            panel-timing {
                clock-frequency = <62499000>;
                hactive = <480>;
                hfront-porch = <172>;
                hsync-len = <50>;
                hback-porch = <90>;
                vactive = <1280>;
                vfront-porch = <16>;
                vsync-len = <4>;
                vback-porch = <14>;
            };

            port {
                panel_in: endpoint {
                    remote-endpoint = <&dsi_out>;
                };
            };
        };
    };
