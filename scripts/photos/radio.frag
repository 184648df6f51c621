// A portable radio, drawn by marching rays through distances. y is up, and its front faces +z.
precision highp float;
uniform vec2 size;
uniform float turn;

const float SHELL = 0., PANEL = 1., CHROME = 2., DARK = 3., LEATHER = 4., SCALE = 5.;
const vec3 SUN = normalize(vec3(-.55, .9, .6));

mat2 rotation(float angle) { return mat2(cos(angle), sin(angle), -sin(angle), cos(angle)); }
vec2 nearer(vec2 a, float away, float material) { return a.x < away ? a : vec2(away, material); }
float plate(vec2 p, vec2 reach, float corner) {
  vec2 past = abs(p) - reach + corner;
  return length(max(past, 0.)) + min(max(past.x, past.y), 0.) - corner;
}
// An outline made thick, with rounded edges.
float slab(float outline, float across, float reach, float edge) {
  return plate(vec2(max(outline + 1., 0.), across), vec2(1., reach), edge);
}
float rod(vec3 p, vec3 from, vec3 to, float radius) {
  vec3 along = to - from;
  return length(p - from - along * clamp(dot(p - from, along) / dot(along, along), 0., 1.)) - radius;
}

vec3 onRadio(vec3 p) {
  p.xz = rotation(turn) * p.xz;
  return p - vec3(0, .68, 0);
}

// The distance to the radio, and what is there.
vec2 radio(vec3 world) {
  vec3 p = onRadio(world);
  vec2 hit = vec2(slab(plate(p.xy, vec2(1, .62), .2), p.z, .36, .13), SHELL);
  hit = nearer(hit, slab(plate(p.xy, vec2(1.008, .628), .208), p.z + .08, .014, .01), CHROME);
  hit = nearer(hit, slab(plate(p.xy, vec2(.85, .47), .1), p.z - .35, .025, .015), PANEL);
  vec2 speaker = p.xy - vec2(-.38, 0);
  hit = nearer(hit, length(vec2(length(speaker) - .38, p.z - .375)) - .022, CHROME);
  hit = nearer(hit, slab(plate(p.xy - vec2(.44, .21), vec2(.33, .15), .04), p.z - .37, .012, .008), SCALE);
  vec2 knob = vec2(abs(p.x - .44) - .18, p.y + .21);
  hit = nearer(hit, slab(length(knob) - .125 + .003 * sin(24. * atan(knob.y, knob.x)), p.z - .41, .06, .02), DARK);
  hit = nearer(hit, slab(length(knob) - .08, p.z - .465, .015, .012), CHROME);
  vec2 key = vec2(p.x - .2 * clamp(floor(p.x / .2 + .5), -1., 1.), p.z - .06);
  hit = nearer(hit, slab(plate(key, vec2(.085, .07), .02), p.y - .63, .05, .02), PANEL);
  float handle = max(abs(plate(p.xy - vec2(0, .5), vec2(.66, .47), .24)) - .028, .6 - p.y);
  hit = nearer(hit, slab(handle, p.z - .06, .075, .025), LEATHER);
  hit = nearer(hit, slab(plate(vec2(abs(p.x) - .66, p.z - .06), vec2(.06, .1), .03), p.y - .63, .05, .02), CHROME);
  vec3 base = vec3(.72, .58, -.2), tip = vec3(.98, 1.3, -.26);
  hit = nearer(hit, min(rod(p, base, tip, .011), rod(p, base, mix(base, tip, .45), .019)), CHROME);
  hit = nearer(hit, length(p - tip) - .028, CHROME);
  hit = nearer(hit, slab(length(p.yz - vec2(.18, .1)) - .1, p.x - 1., .05, .02), DARK);
  return nearer(hit, slab(length(abs(p.xz) - vec2(.68, .17)) - .08, p.y + .63, .05, .02), DARK);
}

vec3 paint(vec3 p, float material) {
  if (material == CHROME) return vec3(.5, .48, .45);
  if (material == DARK) return vec3(.02);
  if (material == LEATHER) return vec3(.22, .07, .025);
  if (material == SCALE) {
    bool isTick = abs(fract(p.x * 20.) - .5) < .1 && abs(p.y - .21) < (fract(p.x * 4.) < .2 ? .08 : .04);
    if (abs(p.x - .52) < .008) return vec3(1, .2, .05);
    return isTick && abs(p.x - .44) < .29 ? vec3(.9, .8, .6) : vec3(.01, .06, .07);
  }
  if (material == PANEL) {
    bool isSlot = length(p.xy - vec2(-.38, 0)) < .34 && abs(fract(p.y * 14.) - .5) < .22;
    return isSlot ? vec3(.03, .025, .02) : vec3(.86, .76, .58);
  }
  float vent = plate(vec2(mod(p.x + .05, .1) - .05, p.y - .22), vec2(.018, .17), .018);
  float door = abs(plate(p.xy + vec2(0, .26), vec2(.55, .17), .04)) - .006;
  bool isCut = p.z < -.3 && (door < 0. || (vent < 0. && abs(p.x) < .55));
  return isCut ? vec3(.06, .008, .005) : vec3(.6, .05, .022);
}

float sunlight(vec3 p) {
  float light = 1., away = .03;
  for (int i = 0; i < 28; i++) {
    float room = radio(p + SUN * away).x;
    light = min(light, 3.5 * room / away);
    away += clamp(room, .03, .2);
    if (light < 0. || away > 2.5) break;
  }
  return smoothstep(0., 1., light);
}

float openness(vec3 p, vec3 normal) {
  float shut = 0.;
  for (float away = .04; away < .2; away += .05) shut += 1. - radio(p + normal * away).x / away;
  return clamp(1. - .22 * shut, 0., 1.);
}

// Two soft lamps in a grey room.
vec3 studio(vec3 way) {
  float lamps = 5. * smoothstep(.8, .95, dot(way, SUN)) + 3. * smoothstep(.8, .97, dot(way, normalize(vec3(.9, .2, .3))));
  return vec3(mix(.15, .9, smoothstep(-.4, .5, way.y)) + lamps);
}

vec3 shade(vec3 p, vec3 ray, float material) {
  vec2 nudge = vec2(.001, 0);
  vec3 normal = normalize(vec3(radio(p + nudge.xyy).x, radio(p + nudge.yxy).x, radio(p + nudge.yyx).x) - radio(p).x);
  float open = openness(p, normal);
  vec3 light = open * (.55 + .25 * normal.y) + vec3(.85, .8, .7) * max(dot(normal, SUN), 0.) * sunlight(p + .01 * normal);
  vec3 colour = paint(onRadio(p), material), mirrored = open * studio(reflect(ray, normal));
  if (material == CHROME) return colour * (.25 * light + mirrored);
  float gloss = (material == LEATHER ? .01 : .03) + .3 * pow(1. + dot(ray, normal), 5.);
  return colour * light + gloss * mirrored;
}

void main() {
  vec3 eye = vec3(0, 2.5, 7), ahead = normalize(vec3(0, .84, 0) - eye), up = cross(vec3(1, 0, 0), ahead);
  vec2 spot = (gl_FragCoord.xy - size / 2.) / size.x;
  vec3 ray = normalize(2.3 * ahead + vec3(spot.x, 0, 0) + spot.y * up);
  float away = 5.5;
  for (int i = 0; i < 90; i++) {
    vec2 hit = radio(eye + ray * away);
    if (hit.x < .0006) {
      gl_FragColor = vec4(pow(min(shade(eye + ray * away, ray, hit.y), 1.), vec3(1. / 2.2)), 1);
      return;
    }
    away += hit.x;
    if (away > 9.) break;
  }
  // The table is only a shadow, so that it suits any page.
  vec3 table = onRadio(eye - ray * eye.y / ray.y);
  float shadow = 1. - smoothstep(-.25, .42, plate(table.xz, vec2(.95, .33), .25));
  gl_FragColor = vec4(0, 0, 0, .6 * shadow * shadow);
}
