import { useEffect } from 'preact/hooks';

const met = new WeakSet<object>();

/** For news that takes the keyboard when it arrives, and must not when it is only shown again. */
export function useOnceFor(news: object, effect: () => void): void {
  useEffect(() => {
    if (!met.has(news)) effect();
    met.add(news);
  }, [news]);
}
