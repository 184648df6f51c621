document.querySelector('pixel-zoom').addEventListener('pixel', ({ x, y, color }) => {
  document.getElementById('pixel').value =
    `Pixel ${x}, ${y}${color ? ` is rgb(${color.slice(0, 3).join(' ')})` : ''}.`;
});
