// Shows how to join a class, and each name as it comes in.
import { render } from "preact";
import { useState } from "preact/hooks";
import { reachableBase } from "../dashboard/public_address.ts";
import { Button } from "../shared/controls.tsx";
import { h } from "../shared/dom.js";
import { problemOf } from "./requests.ts";
import { room } from "./room.ts";
import { joinAddress, loadQrCode, openSheet } from "./sheets.ts";

const LOCAL_ONLY =
  "Only this computer can open that address. For phones, start fairviz with --class, as in: make run ARGS=--class";
/** This many letters fit at the largest size of type. A name's margins count as four. */
const LETTERS_THAT_FIT = 210;

const lobby = h("div", { class: "fv-lobby" });

/** Gives the type's size as a part of the largest. It goes down in steps, so that it seldom does. */
function scaleFor(names: string[]) {
  const letters = names.reduce((sum, name) => sum + name.length + 4, 0);
  return Math.min(1, Math.floor(10 * Math.sqrt(LETTERS_THAT_FIT / letters)) / 10);
}

function Invitation() {
  const { base, isLocalOnly } = reachableBase();
  return (
    <div class="fv-invitation">
      {/* A new key asks for the picture again. */}
      <img
        key={room.client?.isConnected}
        class="fv-qr"
        alt={`QR code of ${joinAddress()}`}
        ref={loadQrCode}
      />
      <p class="fv-address">
        {`${base.replace(/^https?:\/\//, "")}j/`}
        <b>{room.record?.code}</b>
      </p>
      {isLocalOnly && <p class="fv-wrong">{LOCAL_ONLY}</p>}
    </div>
  );
}

/** Lists the names, newest first. They move as people join, so removing one takes two clicks. */
function Arrivals() {
  const [pickedId, pick] = useState("");
  const [problem, setProblem] = useState("");
  const here = room.members.filter(({ isAway }) => !isAway);
  const named = here.filter(({ nickname }) => nickname).reverse();
  const [picked, unnamed] = [named.find(({ id }) => id === pickedId), here.length - named.length];
  const remove = () =>
    room.client?.request("DELETE", `/members/${pickedId}`).then(
      () => setProblem(""),
      (error) => setProblem(problemOf(error)),
    );
  const scale = scaleFor(named.map(({ nickname }) => nickname));
  return (
    <div class="fv-joiners">
      <p class="fv-headcount">
        <b>{here.length ? `${here.length} here` : "Nobody is here yet"}</b>
        {unnamed > 0 && <span class="fv-muted">{` · ${unnamed} without a name`}</span>}
      </p>
      <div class="fv-nicknames" data-testid="fairviz-names" style={{ "--scale": scale }}>
        {named.map(({ id, nickname }) => (
          <Button
            key={id}
            class="fv-nickname"
            aria-pressed={id === pickedId}
            onClick={() => pick(id === pickedId ? "" : id)}
          >
            <bdi>{nickname}</bdi>
          </Button>
        ))}
      </div>
      {picked && (
        <div class="fv-row">
          <Button onClick={remove}>
            Remove <bdi>{picked.nickname}</bdi>
          </Button>
          <p class="fv-wrong" role="alert">
            {problem}
          </p>
        </div>
      )}
    </div>
  );
}

export const drawLobby = () =>
  render(lobby.isConnected && room.record && [<Invitation />, <Arrivals />], lobby);

export function openLobby(parent: HTMLElement) {
  openSheet(parent, "Join the class", () => lobby).classList.add("fv-inviting");
  drawLobby();
}
