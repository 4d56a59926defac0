#include "plateau-theme.h"

/* Light, dark, light with high contrast, dark with high contrast, black and white. Every ink that
 * text is set in has a contrast of at least 4.5 to 1 with its paper. */
static const guint32 colors[PLATEAU_N_INKS][5] = {
  [PLATEAU_INK_PAPER] = { 0xffffff, 0x1e1e1e, 0xffffff, 0x1e1e1e, 0xffffff },
  [PLATEAU_INK_TEXT] = { 0x241f31, 0xf6f5f4, 0x000000, 0xffffff, 0x000000 },
  [PLATEAU_INK_DIM] = { 0x6b6972, 0xaeadaa, 0x3d3846, 0xdeddda, 0x000000 },
  [PLATEAU_INK_RULE] = { 0xd5d4d1, 0x4a4a4d, 0x5e5c64, 0xaeadaa, 0x000000 },
  [PLATEAU_INK_SHADE] = { 0xf5f4f3, 0x29292b, 0xf0efee, 0x2c2c2e, 0xffffff },
  [PLATEAU_INK_FAINT] = { 0xbfbec2, 0x5c5c60, 0x9a9996, 0x77767b, 0x000000 },
  [PLATEAU_INK_SHARED] = { 0x16794a, 0x6fe09c, 0x0b5a34, 0x8ff0a4, 0x000000 },
  [PLATEAU_INK_EXCLUSIVE] = { 0xc01c28, 0xff8379, 0x94101a, 0xffa69e, 0x000000 },
  [PLATEAU_INK_UPGRADE] = { 0xa85c00, 0xffc252, 0x774000, 0xffd788, 0x000000 },
  [PLATEAU_INK_DOWNGRADE] = { 0x813d9c, 0xdc9ff0, 0x5c2673, 0xeac2f7, 0x000000 },
  [PLATEAU_INK_BAD] = { 0xd6182a, 0xff7b72, 0x94101a, 0xffa69e, 0x000000 },
  [PLATEAU_INK_GOOD] = { 0x16794a, 0x6fe09c, 0x0b5a34, 0x8ff0a4, 0x000000 },
  [PLATEAU_INK_ACCENT] = { 0x1a68c7, 0x78aeed, 0x0f478c, 0xa8ccf5, 0x000000 },
  [PLATEAU_INK_TRANSACTION] = { 0x1a5fb4, 0x8dbcf2, 0x0f478c, 0xa8ccf5, 0x000000 },
  { 0xa84400, 0xffb070, 0x7d3200, 0xffc89c, 0x000000 },
  { 0x7d3a98, 0xdc9ff0, 0x5c2673, 0xeac2f7, 0x000000 },
  { 0x0a6e78, 0x6ad7e0, 0x05515a, 0x9ce8ee, 0x000000 },
  { 0xad2770, 0xf79bc8, 0x821650, 0xfabfdc, 0x000000 },
  { 0x566b00, 0xc0d860, 0x3f4f00, 0xd6e894, 0x000000 },
  { 0x7a5230, 0xd8b894, 0x5a3a1e, 0xe8d2b8, 0x000000 },
  { 0x4d5a70, 0xb4c0d4, 0x343f52, 0xd0d8e6, 0x000000 },
};

PlateauColors
plateau_theme_get_colors (PlateauTheme theme)
{
  PlateauColors self = { 0 };

  for (PlateauInk ink = 0; ink < PLATEAU_N_INKS; ink++)
    self.rgb[ink] = theme == PLATEAU_THEME_DARK_MONOCHROME
                        ? colors[ink][PLATEAU_THEME_MONOCHROME] ^ 0xffffff
                        : colors[ink][theme];
  return self;
}

void
plateau_colors_set_source (const PlateauColors *self, PlateauInk ink, double alpha, cairo_t *cr)
{
  guint32 rgb = self->rgb[ink];

  /* The grays are then a thin coat of the text's colour; in black and white there are none. */
  if (self->is_clear && (ink == PLATEAU_INK_SHADE || ink == PLATEAU_INK_RULE) &&
      rgb != self->rgb[PLATEAU_INK_TEXT])
    {
      alpha *=
          rgb == self->rgb[PLATEAU_INK_PAPER]
              ? 0
              : (ink == PLATEAU_INK_SHADE ? PLATEAU_SHADE_PERCENT : PLATEAU_RULE_PERCENT) / 100.0;
      rgb = self->rgb[PLATEAU_INK_TEXT];
    }
  cairo_set_source_rgba (cr, (rgb >> 16) / 255.0, ((rgb >> 8) & 0xff) / 255.0, (rgb & 0xff) / 255.0,
                         alpha);
}
