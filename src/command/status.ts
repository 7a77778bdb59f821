import type { Line } from './line';
import type { SimpleCommand } from './syntax';

/** How a line ended, as far as the shell could tell. */
export interface LineStatus {
  readonly status?: number | undefined;
  /** The status of each command of the last pipeline that ran. */
  readonly pipeStatus?: readonly number[] | undefined;
}

/** The exit status of one command, where the line's status proves it. */
export function exitCodeOf(node: SimpleCommand, line: Line, { status, pipeStatus }: LineStatus): number | undefined {
  const { pipeline } = node;
  if (status === undefined || node.within !== undefined || pipeline.hidesStatus) return undefined;

  const pipelines = [
    ...new Set(line.commands.filter((each) => each.within === undefined).map((each) => each.pipeline)),
  ];
  const last = pipelines.at(-1);
  const finalList = pipelines.slice(pipelines.findLastIndex((each) => each.joinedBy === ';'));
  if (goesOnAfter(last?.end ?? 0, line) || !finalList.includes(pipeline)) return undefined;

  const isAll = (operator: string): boolean => finalList.slice(1).every((each) => each.joinedBy === operator);
  const endedHere = pipeline === last && (status === 0 ? isAll('&&') : isAll('||')) && finalList[0]?.joinedBy === ';';
  if (node.stage < pipeline.length - 1) {
    return endedHere && pipeStatus?.length === pipeline.length ? pipeStatus[node.stage] : undefined;
  }
  if (endedHere) return status;
  return status === 0 && isAll('&&') ? 0 : undefined;
}

/** Whether something that is no simple command, such as a loop or `[[ … ]]`, follows the offset. */
function goesOnAfter(offset: number, { source, commands, error }: Line): boolean {
  if (offset >= source.length) return false;
  const hasDocument = commands.some(({ redirections }) => redirections.some(({ operator }) => /^<<-?$/.test(operator)));
  if (!hasDocument && error === undefined) return /[^\s;]/.test(source.slice(offset).replace(/#.*/g, ''));
  return commands.some(({ start, within }) => start >= offset && within?.kind !== 'substitution');
}
