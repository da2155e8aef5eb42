import type { VNode } from 'preact';
import { type QuestionName, QUESTIONS } from '../plan/questions';

export function QuestionStep({
  chosen,
  onChoose,
}: {
  chosen: QuestionName | undefined;
  onChoose: (name: QuestionName) => void;
}): VNode {
  return (
    <section>
      <h2 id="question">2. Choose a question</h2>
      <div class="questions" role="radiogroup" aria-labelledby="question">
        {Object.entries(QUESTIONS).map(([name, { title, purpose }]) => (
          <label key={name}>
            <input
              type="radio"
              name="question"
              checked={name === chosen}
              onChange={() => onChoose(name as QuestionName)}
            />
            <b>{title}</b> <span>{purpose}</span>
          </label>
        ))}
      </div>
    </section>
  );
}
