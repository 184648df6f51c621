// A lazy part, wanted only once a pointer is over a picture.

/** The one way that WebKit heeds, and the one that does not round half-transparent colours. */
export function readByWebGl(image: HTMLImageElement): Uint8Array | undefined {
  const gl = document.createElement('canvas').getContext('webgl');
  if (!gl) return undefined;
  try {
    const texture = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.pixelStorei(gl.UNPACK_COLORSPACE_CONVERSION_WEBGL, gl.NONE);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, image);
    gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
    const bytes = new Uint8Array(4 * image.naturalWidth * image.naturalHeight);
    gl.readPixels(0, 0, image.naturalWidth, image.naturalHeight, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
    // A picture may be too big for a texture.
    return gl.getError() === gl.NO_ERROR ? bytes : undefined;
  } finally {
    // A page may have only a few contexts.
    gl.getExtension('WEBGL_lose_context')?.loseContext();
  }
}
